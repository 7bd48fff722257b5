<?xml version="1.0" encoding="utf-8"?>
<guid>0f8fad5b-d9cb-469f-a165-70867728950e</guid>