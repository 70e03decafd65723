"""Where the weights lie, and the record beside them of how they were made."""

import hashlib
import json
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[1]
WEIGHTS = ROOT / "resources/network.npz"
RANDOM_START = "random weights from the seed"


def record_of(path: Path) -> Any:
    """Return the record that lies beside these weights, or else their checksum."""
    beside = path.with_suffix(".json")
    record = json.loads(beside.read_text("utf-8")) if beside.exists() else {}
    return record if record.get("sha256") == digest(path) else f"weights with SHA-256 {digest(path)}"


def digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
