<?xml version="1.0" encoding="utf-8"?>
<Query xmlns:bk="urn:books" Path="bk:Title">
  <bk:Title>Emma</bk:Title>
</Query>