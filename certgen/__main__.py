import sys

from certgen.cli.main import main

sys.exit(main())
