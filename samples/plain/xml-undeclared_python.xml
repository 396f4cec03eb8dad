<stock><item size="1">fox</item></stock>
