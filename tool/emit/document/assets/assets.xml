<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/">
    <file>figure.tex</file>
    <file>page.html</file>
    <file>page.css</file>
    <file>page.js</file>
    <file>picture.js</file>
  </gresource>
</gresources>
