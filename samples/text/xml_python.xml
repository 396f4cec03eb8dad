<?xml version="1.0" ?><stock><item>fox</item></stock>
