<?xml version="1.0" encoding="utf-8"?>
<string d1p1:nil="true" xmlns:d1p1="http://www.w3.org/2001/XMLSchema-instance" />