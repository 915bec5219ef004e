"""Makes a process quicker to start and to calculate. A program that imports aisla is left as it is."""

import gc
import importlib
import os

# SciPy names every part of NumPy as it is imported, and so would load these, which neither it nor we use.
_UNUSED = ("f2py", "testing", "polynomial")


def tune() -> None:
    # The matrices are small: further threads only cost time, and would make the last digits depend on the machine.
    for library in ("OPENBLAS", "MKL", "OMP"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them reads every installed package
    gc.set_threshold(1_000_000, 20, 100)
    bytes(30_000_000)  # having freed so large a block, glibc keeps NumPy's temporaries instead of mapping each anew
    import numpy

    for name in _UNUSED:
        if name not in vars(numpy):
            setattr(numpy, name, _OnFirstUse(f"numpy.{name}"))


class _OnFirstUse:
    """Stands for a module until something is asked of it."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> object:
        return getattr(importlib.import_module(self._name), attribute)
