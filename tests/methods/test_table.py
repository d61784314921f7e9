"""The names by which rules call methods."""

import subprocess
import sys

import pytest

from classcheck.methods import find_method


@pytest.mark.parametrize("name", ["torsion.System", "torsion.api", "parts.place", "table.find_method", "os.system", ""])
def test_only_a_name_in_the_table_is_a_method(name):
    with pytest.raises(LookupError, match="there is no method"):
        find_method(name)


def test_a_method_that_needs_no_numpy_does_not_import_it():
    program = "import sys, classcheck.methods as m; m.find_method('torsion_parts.place'); print('numpy' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "False"
