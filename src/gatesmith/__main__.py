"""`python -m gatesmith`, for machines on which pip's scripts are not on the path."""

from gatesmith.cli import main

if __name__ == "__main__":
    main()
