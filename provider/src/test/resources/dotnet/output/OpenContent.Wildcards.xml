<?xml version="1.0" encoding="utf-8"?>
<Extensible xmlns:x="urn:x" Id="1" z="1" x:b="2">
  <Name>a</Name>
  <Signature xmlns="urn:sig">s</Signature>
  <More a="b">
    <Inner />
  </More>
</Extensible>