package org.hres.fmi.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Builds elements from SAX events. The JDK's StAX reader would print to the console on a bad byte. */
final class TreeBuilder extends DefaultHandler2 {
    private static final long MAXIMUM_BYTES = 128L << 20;
    private static final int MAXIMUM_ELEMENTS = 1_000_000;
    private static final int MAXIMUM_DEPTH = 100;

    private final String file;
    private final Deque<Element> open = new ArrayDeque<>();
    private Locator locator = new LocatorImpl();
    private int count;

    private TreeBuilder(String file) {
        this.file = file;
        open.push(new Element("", Map.of(), new ArrayList<>(), file, 0));
    }

    static Element parse(String file, InputStream content) {
        TreeBuilder builder = new TreeBuilder(file);
        try (InputStream bounded = new BoundedStream(content, MAXIMUM_BYTES, "it is past the limit of 128 MiB")) {
            SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
            parser.parse(bounded, builder);
        } catch (SAXParseException failure) {
            String place = file + ":" + Math.max(1, failure.getLineNumber());
            throw new UnreadableException(place, "is not well-formed XML: " + failure.getMessage(), failure);
        } catch (UnsupportedEncodingException failure) {
            throw new UnreadableException(file, "declares the unknown encoding " + failure.getMessage(), failure);
        } catch (IOException | SAXException | ParserConfigurationException failure) {
            throw new UnreadableException(file, "cannot be read: " + failure.getMessage(), failure);
        }
        return builder.open.element().children().get(0);
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
        locator = newLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw refusal("has a DOCTYPE, which is refused because its entities could read other files");
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes attributes) {
        if (open.size() > MAXIMUM_DEPTH) {
            throw refusal("has elements nested deeper than the limit of " + MAXIMUM_DEPTH);
        }
        if (++count > MAXIMUM_ELEMENTS) {
            throw refusal("has more elements than the limit of " + MAXIMUM_ELEMENTS);
        }
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i));
        }
        String plainName = name.substring(name.indexOf(':') + 1);
        Element element = new Element(plainName, values, new ArrayList<>(), file, locator.getLineNumber());
        open.element().children().add(element);
        open.push(element);
    }

    @Override
    public void endElement(String namespace, String localName, String name) {
        open.pop();
    }

    private UnreadableException refusal(String problem) {
        return new UnreadableException(file + ":" + locator.getLineNumber(), problem);
    }
}
