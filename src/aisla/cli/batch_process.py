"""The worker that builds one project after another for ``batch``."""

from importlib import import_module

from aisla.deliverables.workers import serve

if __name__ == "__main__":
    serve(lambda: import_module("aisla.cli.building").captured)
