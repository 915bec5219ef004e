import gc
import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the tests already use every core
os.environ["LANGUAGE"] = "en"  # whatever the developer's locale
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each process that a test starts would compile the package again
gc.set_threshold(100_000, 20, 50)  # at its usual pace the collector takes much of a rendering's time
