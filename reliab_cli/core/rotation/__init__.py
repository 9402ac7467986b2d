"""Devices that work in strict turn and are repaired meanwhile. The system stops when the next is not ready."""
