import pytest

from sitegen import notices


def test_the_site_has_a_notice_for_all_that_it_passes_on(site):
    text = (site / notices.ADDRESS).read_text("utf-8-sig")
    names = ("pyodide", "CPython", "charset-normalizer", "segno", "openpyxl", "et_xmlfile")
    for name in (*names, "morphdom", "pagefind", "mkdocs-material", "@fontsource/noto-sans-math"):
        assert f"\n\n{name}" in text
    for part in ("SIL Open Font License", "PYTHON SOFTWARE FOUNDATION", "OpenStreetMap"):
        assert part in text


def test_a_missing_notice_fails_the_build(tmp_path, monkeypatch):
    (tmp_path / "calc/new/bundles").mkdir(parents=True)
    (tmp_path / "node_modules/bare").mkdir(parents=True)
    (tmp_path / "LICENSE").write_text("MIT")
    (tmp_path / "package.json").write_text('{"dependencies": {"bare": "1"}}')
    (tmp_path / "node_modules/bare/package.json").write_text('{"version": "1"}')
    monkeypatch.setattr(notices, "ROOT", tmp_path)
    monkeypatch.setattr(notices, "NODE_MODULES", tmp_path / "node_modules")
    with pytest.raises(SystemExit, match=r"found for: The data in calc/new/bundles, bare 1\."):
        notices.write_notices()
