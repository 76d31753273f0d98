"""Modules that the programs one folder up import."""
