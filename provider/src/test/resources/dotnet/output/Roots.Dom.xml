<?xml version="1.0" encoding="utf-8"?>
<a b="c" xmlns="urn:a">
  <d>e</d>
</a>