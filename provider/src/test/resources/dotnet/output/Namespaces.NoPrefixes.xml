<?xml version="1.0" encoding="utf-8"?>
<q1:Forms Plain="1" q1:Qualified="2" d1p1:Foreign="3" xml:lang="en" xmlns:d1p1="urn:b" xmlns:q1="urn:a">
  <Local>4</Local>
  <Nowhere>5</Nowhere>
  <q1:Nil d2p1:nil="true" xmlns:d2p1="http://www.w3.org/2001/XMLSchema-instance" />
</q1:Forms>