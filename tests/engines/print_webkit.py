"""Prints a page to a PDF file in WebKit. It needs the system's Python, for `gi`."""

import sys
from pathlib import Path

import gi

gi.require_versions({"Gtk": "3.0", "WebKit2": "4.1"})
from gi.repository import Gtk, WebKit2  # noqa: E402

page, target = (Path(each).resolve().as_uri() for each in sys.argv[1:])


def print_when_loaded(view, event):
    if event != WebKit2.LoadEvent.FINISHED:
        return
    settings, setup = Gtk.PrintSettings(), Gtk.PageSetup()
    settings.set_printer("Print to File")
    settings.set("output-uri", target)
    settings.set("output-file-format", "pdf")
    setup.set_paper_size_and_default_margins(Gtk.PaperSize.new("iso_a4"))
    view.printing = WebKit2.PrintOperation.new(view)
    view.printing.set_print_settings(settings)
    view.printing.set_page_setup(setup)
    view.printing.connect("finished", Gtk.main_quit)
    view.printing.print_()


window, view = Gtk.OffscreenWindow(), WebKit2.WebView()
window.add(view)
window.show_all()
view.connect("load-changed", print_when_loaded)
view.load_uri(page)
Gtk.main()
