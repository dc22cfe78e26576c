# The manual's settings, for Zensical. manual.py adds the navigation, and gathers the pages beside a copy of this file.
site_name: clausier manual
site_description: Traceable Eurocode calculations for cold-formed steel
copyright: Results need the check of a qualified engineer. No engineer has reviewed this program.
use_directory_urls: false # any host will do, even one that serves no index.html for a folder

theme:
  custom_dir: theme
  font: false # it would come from another host
  logo: assets/icon.svg
  favicon: assets/icon.svg
  features: [content.code.copy, navigation.footer, navigation.indexes, search.highlight, toc.follow]

extra:
  generator: false
extra_css: [assets/theme.css, assets/manual.css]
extra_javascript: [assets/manual.js]

plugins:
  - search:
      # gamma_M0, layout.L, 6.1.7.3 and 1993-1-3 stay whole; sheet.t_nom, l’âme and lateral-torsional are two words each.
      separator: '[\s\u00a0,;:!?=()\[\]"`/\\*+^<>''’«»“”]+|-(?!\d)|\.(?!\d)(?!\w\b)'

markdown_extensions:
  - tables
  - sane_lists
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      toc_depth: 3
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}} # the anchors that GitHub makes
