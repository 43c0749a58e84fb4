"""Finds a platform and its agents, and keeps the hosts' own modules out of their way."""

from __future__ import annotations

import difflib
import hashlib
import importlib
import importlib.machinery
import inspect
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType

from failures import HOSTS, HostError

MOST_DIGESTED_FILES = 500
# Parsing a platform's sources would take seconds, and a false match only adds a file to a digest.
IMPORT = re.compile(r"(?m)(?:^|[;:])[ \t]*(?:from +(\.*)([\w.]*) +)?import\b *(\([^)]*|(?:\\\n|[^\n#;])*)")

_own: dict[str, ModuleType] = {}


def give_way() -> None:
    """Puts the current folder in the place of the hosts' folder, and frees the names that the user has too."""
    sys.path[:] = [entry for entry in sys.path if os.path.realpath(entry) != os.path.realpath(HOSTS)]
    if not _own:
        sys.path.insert(0, os.getcwd())
    for file in os.listdir(HOSTS):
        name = file.removesuffix(".py")
        if os.path.dirname(file_of(sys.modules.get(name)) or "") == HOSTS:
            _own[name] = sys.modules[name]
            if importlib.machinery.PathFinder.find_spec(name):
                del sys.modules[name]
    # A host starts with -B for the sake of its own folder. A platform is slow to load without its cache.
    sys.dont_write_bytecode = bool(os.environ.get("PYTHONDONTWRITEBYTECODE"))


@contextmanager
def own_modules() -> Iterator[None]:
    """Surrounds the late import of a module of the host, as of one that needs the platform to be loaded first."""
    users = {name: sys.modules[name] for name in _own if name in sys.modules}
    sys.modules.update(_own)
    sys.path.insert(0, HOSTS)
    sys.dont_write_bytecode = True
    try:
        yield
    finally:
        give_way()
        sys.modules.update(users)


def import_platform(name: str, title: str, mend: str) -> ModuleType:
    """`mend` says how to get the platform, as in 'Install it with `pip install x`'."""
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if not _is_part_of(error.name, name):
            raise _lacking(title, error) from error
        raise HostError(
            f"{sys.executable} cannot find {title}. {mend}, or name another Python with --python."
        ) from error


def load_class(agent: str) -> type:
    """The class that 'module.Class' names."""
    module_name, _, class_name = agent.rpartition(".")
    _prefer_home_of(module_name, class_name)
    importlib.invalidate_caches()
    try:
        module = importlib.import_module(module_name)
    except ModuleNotFoundError as error:
        if not _is_part_of(error.name, module_name):
            raise _lacking(f"The module '{module_name}'", error) from error
        places = f"in {os.getcwd()}, on PYTHONPATH or among the packages of {sys.executable}"
        raise HostError(f"There is no module '{error.name}' {places}.") from error
    found = getattr(module, class_name, None)
    if isinstance(found, type):
        return found
    if isinstance(found, ModuleType):
        raise HostError(f"'{agent}' is a module. Add the name of its class.{_likely_classes(found, class_name)}")
    raise HostError(f"The module '{module_name}' has no class '{class_name}'.{_likely_classes(module, class_name)}")


def _prefer_home_of(module_name: str, class_name: str) -> None:
    """Many checkouts call their package 'agents'. Of those on the path, the one that has the class goes first."""
    top, *inner = module_name.split(".")
    homes = [entry for entry in sys.path if Path(entry, top).is_dir() or _source_of(Path(entry, top))]
    if len(homes) < 2 or hasattr(sys.modules.get(module_name), class_name):
        return
    sources = {home: source for home in homes if (source := _source_of(Path(home, top, *inner)))}
    word = re.compile(rf"\b{re.escape(class_name)}\b".encode())
    home = min(sources, key=lambda it: not word.search(sources[it].read_bytes()), default=None)
    if home is None:
        return
    sys.path.remove(home)
    sys.path.insert(0, home)
    own = _source_of(Path(home, top))
    if file_of(sys.modules.get(top)) != (own and os.path.abspath(own)):
        for name in [name for name in sys.modules if _is_part_of(top, name)]:
            del sys.modules[name]


def _source_of(stem: Path) -> Path | None:
    return next((it for it in (stem / "__init__.py", Path(f"{stem}.py")) if it.is_file()), None)


def file_of(module: ModuleType | None) -> str | None:
    return getattr(module, "__file__", None)


def digest_of(agent: type) -> str:
    """Of the files of a class and its bases, of its package, and of the modules near it that it imports."""
    modules = [inspect.getmodule(base) for base in agent.__mro__ if base.__module__ not in ("abc", "typing")]
    files = {Path(file) for file in map(file_of, modules) if file}
    module, file = modules[0], file_of(modules[0])
    if module and file:
        package = module.__package__.split(".") if module.__package__ else []
        files.update(_imported_by(Path(file), Path(file).parents[len(package)], package[:1]))
        if package:
            files.update(sorted(Path(file).parent.rglob("*.py"))[:MOST_DIGESTED_FILES])
    contents = (path.read_bytes().replace(b"\r\n", b"\n") for path in files if path.is_file())
    return hashlib.sha256(b"".join(sorted(hashlib.sha256(content).digest() for content in contents))).hexdigest()


def _imported_by(first: Path, home: Path, package: list[str]) -> list[Path]:
    """The sources under `home` that are imported, at any depth. Other installed packages are left out."""
    is_installed = home.name in ("site-packages", "dist-packages")
    found = [first]
    for file in found:
        code = file.read_text(errors="replace") if file.suffix == ".py" and file.is_file() else ""
        for dots, origin, names in IMPORT.findall(code):
            start = file.joinpath(*[os.pardir] * len(dots)) if dots else home
            for name in ["", *re.findall(r"\w[\w.]*", names)]:
                parts = [part for part in f"{origin}.{name}".split(".") if part]
                if not dots and (not parts or (is_installed and parts[:1] != package)):
                    continue
                source = _source_of(Path(os.path.normpath(start), *parts))
                if source and source not in found and len(found) < MOST_DIGESTED_FILES:
                    found.append(source)
    return found


def _is_part_of(missing: str | None, wanted: str) -> bool:
    return f"{wanted}.".startswith(f"{missing}.")


def _lacking(user: str, error: ModuleNotFoundError) -> HostError:
    need, top = f"{user} needs the module '{error.name or error}'", (error.name or "").partition(".")[0]
    if top != error.name and (found := file_of(sys.modules.get(top))):
        mend = f"If another '{top}' has it, put that first on PYTHONPATH."
        return HostError(f"{need}, which the '{top}' of {found} lacks. {mend}")
    return HostError(f"{need}, which {sys.executable} lacks. Install it.")


def _likely_classes(module: ModuleType, wanted: str) -> str:
    classes = {name: value for name, value in vars(module).items() if isinstance(value, type)}
    defined = [name for name, value in classes.items() if value.__module__ == module.__name__]
    likely = difflib.get_close_matches(wanted, list(classes)) or defined[:5]
    return f" It has {', '.join(map(repr, likely))}." if likely else ""
