"""Proofs and censuses on a Dask cluster: `python -m superflip.cluster --help`."""
