"""The search for telescopers and closed forms, on FLINT. Nothing here is trusted."""
