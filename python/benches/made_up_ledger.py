"""Makes up a ledger, to try the prover at the size of a proof of 20. It proves nothing.

superflip prove run 20 --dir scratch --jobs 0-99999999 --plan | python made_up_ledger.py > FILE
"""

import sys

from xxhash import xxh3_64_hexdigest

# Those of a real record, for their length.
FIELDS = (
    "goal=20 strategy=1 leftovers=11369 counts=0,0,0,0,0,0,0,0,0,16,196,1920,18742,185234,"
    "1993380,23950620,187712795,1167815672,5854672576,10992962836,1279103444 "
    "seconds=5.00 threads=1"
)

sys.stdout.write("superflip ledger 1\n")
for job in sys.stdin:
    text = f"{job[:-1]} | {FIELDS}"
    sys.stdout.write(f"{text} | {xxh3_64_hexdigest(text.encode())[8:]}\n")
