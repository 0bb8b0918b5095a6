@import froggy.console.admin.AdminLogin
@import froggy.server.status.Formats
@param String user
@param String root
@template.server.notice(status = 403, title = "Not allowed", detail = AdminLogin.NEEDS_ROLE, root = root, offer = @`
  <p>You are signed in as <bdi>${Formats.label(user, 60)}</bdi>. In Tomcat's <code>conf/tomcat-users.xml</code>, add the role to those on your line:</p>
  <pre id="line" class="code mb-3">${AdminLogin.userLine(user)}</pre>
  <p>Then try again. Tomcat rereads that file by itself, which can take half a minute.</p>
`)
