"""The `solar-workbook` command, which run.py also hands over to."""
