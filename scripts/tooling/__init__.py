"""The code behind the Python scripts in this folder."""
