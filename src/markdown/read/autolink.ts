/** The schemes that Julia links between angle brackets: those of CommonMark 0.19, less ten that it has run together. */
const SCHEMES = `aaa aaas about acap adiumxtra afp afs aim aw beshare bitcoin bolo callto cap cid coap
  com-eventbrite-attendee content crid data dav dict dlna-playcontainer dns doi dtn dvb ed2k facetime feed file finger
  fish ftp geo gg git gizmoproject go gopher gtalk h323 hcp http https iax icap icon im imap info ipn ipp irc irc6 ircs
  iris iris.beep iris.lwz iris.xpc iris.xpcs itms jar javascript jms keyparc lastfm ldap ldaps magnet mailto maps mid
  mms ms-help msnim msrp msrps mtqp mumble mupdate mvn news nfs ni nih nntp notes oid opaquelocktoken palm paparazzi
  platform pop pres proxy psyc query res resource rmi rsync rtmp rtsp secondlife service session sftp sgn shttp sieve
  sip sips skype smb sms soap.beeps soldat spotify ssh steam svn tag teamspeak tel telnet tftp things thismessage tip
  tn3270 tv udp unreal urn ut2004 vemmi ventrilo view-source webcal ws wss wtai wyciwyg xcon xcon-userid xfire
  xmlrpc.beep xmlrpc.beeps xmpp xri ymsgr z39.50r z39.50s`.split(/\s+/);

/** `mailto:me@e.org`, with its domain. */
const MAILBOX = /^mailto:[\w.!#$%&'*+/=?^`{|}~-]+@([a-zA-Z\d.-]+)$/;
const DOMAIN_LABEL = /^(?!-)[a-zA-Z\d-]{1,63}(?<!-)$/;

/** Whether Julia reads `<url>` as a link. */
export function isAutolink(url: string): boolean {
  if (/[<>\s]/.test(url)) return false;
  const domain = MAILBOX.exec(url)?.[1];
  if (domain?.split(".").every((label) => DOMAIN_LABEL.test(label))) return true;
  // The scheme runs to the last `://` that has something after it, so a URL within a URL spoils the link.
  const schemeEnd = url.slice(0, -1).lastIndexOf("://");
  return schemeEnd > 0 && SCHEMES.includes(url.slice(0, schemeEnd).toLowerCase());
}
