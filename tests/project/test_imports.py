"""What the contracts of import-linter cannot say."""

import graphlib

import grimp

import clausier


def test_no_module_imports_itself_through_others():
    graph = grimp.build_graph("calcs", "clauses", "clausier", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert len(list(graphlib.TopologicalSorter(imports).static_order())) > 300


def test_every_public_name_can_be_imported():
    assert all(hasattr(clausier, name) for name in clausier.__all__)
    assert {name for names in clausier._HOMES.values() for name in names} == {*clausier.__all__} - {
        "Error",
        "__version__",
    }


def test_clause_is_the_function_whatever_is_imported():
    import clausier.clause.plot

    assert callable(clausier.clause)
