"""The local page of ``aisla serve``. It calls what the commands call, and calculates nothing."""
