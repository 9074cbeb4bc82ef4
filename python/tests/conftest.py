import os
import tempfile

# Set before the first solve, so that no test reads or fills the user's own cache.
_tables = tempfile.TemporaryDirectory()
os.environ["SUPERFLIP_TABLES"] = _tables.name
