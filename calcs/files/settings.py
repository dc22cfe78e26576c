"""A change to a case as one text, key=value, as a command line gives it."""

import tomllib

from calcs.files.text import FileError, from_system
from calcs.files.toml import key_by_name


def parse_setting(setting: str) -> tuple[str, object]:
    """
    >>> parse_setting('layout.L="1.3 m"'), parse_setting('wind.zones=["H", "I"]')
    (('layout.L', '1.3 m'), ('wind.zones', ['H', 'I']))
    """
    key, equals, value = (part.strip() for part in from_system(setting).partition("="))
    key = key_by_name(key)
    if not (key and equals):
        raise FileError(f'{setting}: expected key=value, such as layout.L="1.3 m"')
    if len(value) > 1 and value[0] == value[-1] == '"' and "\\" in value:
        value = value[1:-1]  # a Windows path, whose backslashes are no escapes
    elif value[:1] in ("[", '"', "'"):
        try:
            return key.replace('"', ""), tomllib.loads(f"value = {value}")["value"]
        except (ValueError, RecursionError):
            value = value[1:-1] if value[0] + value[-1] == "[]" else value
    return key.replace('"', ""), value
