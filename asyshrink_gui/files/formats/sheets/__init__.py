"""Workbooks, and tables in markup."""
