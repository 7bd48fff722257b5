<?xml version="1.0" encoding="utf-8"?>
<Values>
  <Huge>-1000000000000000000000000000000</Huge>
  <Exact>12345678901234567890123456789012,50</Exact>
  <Third>0,3333333333333333</Third>
  <Tiny>1E-45</Tiny>
  <Letter>é</Letter>
  <Id>0f8fad5b-d9cb-469f-a165-70867728950e</Id>
  <Bytes>AQL/</Bytes>
  <Uri>urn:a</Uri>
  <Url>file:/a%20b</Url>
  <Locale>en-GB</Locale>
  <Currency>EUR</Currency>
  <Spaced> a&#xD;
	b </Spaced>
</Values>