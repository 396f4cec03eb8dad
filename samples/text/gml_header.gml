<?xml version="1.0"?>
<gml:Point xmlns:gml="http://www.opengis.net/gml/3.2"/>
