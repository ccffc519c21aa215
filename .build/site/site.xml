<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" name="Hexpulse">
  <bannerLeft name="Hexpulse" href="index.html"/>
  <publishDate position="none"/>
  <version position="none"/>
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.1.0</version>
  </skin>
  <body>
    <head><![CDATA[
      <script defer src="js/lunr.js"></script>
      <script defer src="js/sections.js"></script>
      <script defer src="js/search.js"></script>
    ]]></head>
    <menu name="Hexpulse">
      <item name="Start" href="index.html"/>
      <item name="Try the viewer" href="round.html"/>
      <item name="Javadoc" href="apidocs/index.html"/>
    </menu>
    <!-- The README's list of pages goes here. -->
    <footer>Licensed under Apache-2.0.</footer>
  </body>
</site>
