"""New identities from the WZ pair of a proved one."""
