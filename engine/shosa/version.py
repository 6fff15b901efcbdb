"""The release. The build reads it from here, and a report need not search the installed packages for it."""

VERSION = "0.2.0"
