"""`python -m classcheck`."""

from classcheck.cli import main

if __name__ == "__main__":
    main()
