"""The windows that stay open beside the main one."""
