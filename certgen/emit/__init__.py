"""Writers that turn a checked theorem into files. Nothing here is trusted."""
