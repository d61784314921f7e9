"""What every written file shares: safe writing, and the house style of workbooks."""
