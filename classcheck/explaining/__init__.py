"""The job of `explain`: where a value comes from, and what moves it most."""
