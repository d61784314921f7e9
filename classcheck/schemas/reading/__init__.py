"""Reading users' files, in every format, into designs and claims."""
