"""Shosa checks members against a design code that is stored as data, and traces every value."""

from shosa.api import Edition, check, load_edition
from shosa.errors import InputError

__all__ = ["Edition", "InputError", "check", "load_edition"]
