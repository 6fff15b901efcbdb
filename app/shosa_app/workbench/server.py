"""Listens on this computer's loopback address, and nowhere else."""

from __future__ import annotations

import errno
import socket
from pathlib import Path

import uvicorn
from starlette.applications import Starlette

from shosa.errors import error
from shosa.text import _
from shosa_app.workbench.application import application

LOOPBACK = "127.0.0.1"


def listen(port: int) -> socket.socket:
    """Port 0 takes any that is free."""
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as caught:
        if caught.errno == errno.EADDRINUSE:
            message = _("port {port} is in use, perhaps by another workbench. Choose another with --port.", port=port)
        else:
            message = _(
                "port {port} cannot be used ({cause}). Choose another with --port.", port=port, cause=caught.strerror
            )
        raise error(message) from None
    # Connections inherit this. Without it an answer's body waits some 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address(listener: socket.socket) -> str:
    return f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def own_address(listener: socket.socket, workbench: uvicorn.Server) -> str:
    """With the key that lets the page list the work that is kept."""
    app = workbench.config.app
    assert isinstance(app, Starlette)
    return f"{address(listener)}#key={app.state.jobs.key}"


def server(lang: str, drafts: Path) -> uvicorn.Server:
    """Start it with `run([listener])`."""
    config = uvicorn.Config(
        application(lang, drafts),
        log_level="warning",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=2,
    )
    return uvicorn.Server(config)
