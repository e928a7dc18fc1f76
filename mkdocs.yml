INHERIT: build/mkdocs.yml # the menu and the theme's data, written by build_tables.py
site_name: Windbook
docs_dir: build/docs # written by build_tables.py
site_dir: site

theme:
  name: material
  custom_dir: sitegen/theme
  font: false # it would come from another site
  favicon: assets/icon.svg
  palette: { scheme: default, primary: custom, accent: custom } # the header switches to dark

markdown_extensions: [attr_list, md_in_html, tables, fenced_code, toc]

validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn

plugins:
  - i18n:
      docs_structure: folder
      fallback_to_default: true
      languages:
        - { locale: en, name: English, default: true }
        - { locale: de, name: Deutsch }
        - { locale: fr, name: Français }
