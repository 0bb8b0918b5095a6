<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0"
         metadata-complete="true">

  <display-name>Froggy</display-name>

  <!-- Everything is declared here, so the container need not search the libraries. -->
  <absolute-ordering/>

  <!-- Settings, with their defaults. Override them outside the WAR: see docs/reference/settings.md. -->
  <context-param>
    <description>The port that serve listens on; 0 takes a free one</description>
    <param-name>froggy.port</param-name>
    <param-value>8054</param-value>
  </context-param>
  <context-param>
    <description>This server's address as others see it, for links and for travellers to come home to</description>
    <param-name>froggy.public-url</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>The folder where programs are kept</description>
    <param-name>froggy.data-dir</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>The most programs to hold, stranded ones included</description>
    <param-name>froggy.max-programs</param-name>
    <param-value>1000000</param-value>
  </context-param>
  <context-param>
    <description>The most of them that may have come from one address</description>
    <param-name>froggy.max-programs-per-sender</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>The largest program to accept</description>
    <param-name>froggy.max-body-bytes</param-name>
    <param-value>1048576</param-value>
  </context-param>
  <context-param>
    <description>How long a whole upload may take</description>
    <param-name>froggy.body-timeout</param-name>
    <param-value>15</param-value>
  </context-param>
  <context-param>
    <description>The most programs being read or stored at once</description>
    <param-name>froggy.max-concurrent-requests</param-name>
    <param-value>512</param-value>
  </context-param>
  <context-param>
    <description>What happens to one more: block, kill-new or kill-old</description>
    <param-name>froggy.over-limit</param-name>
    <param-value>block</param-value>
  </context-param>
  <context-param>
    <description>The only hosts and CIDR ranges that gotos may lead to</description>
    <param-name>froggy.goto-allow</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>How long to try a goto before stranding the program</description>
    <param-name>froggy.goto-give-up</param-name>
    <param-value>86400</param-value>
  </context-param>
  <context-param>
    <description>How many ended programs to remember</description>
    <param-name>froggy.history</param-name>
    <param-value>1000</param-value>
  </context-param>
  <context-param>
    <description>Folders of static files to serve, searched in order</description>
    <param-name>froggy.htdocs</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>A CSV file of a class's servers, to watch and to show on class.html</description>
    <param-name>froggy.roster</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>The roster's column of names, by heading or number, if Froggy cannot tell</description>
    <param-name>froggy.name-column</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>The roster's column of servers, likewise</description>
    <param-name>froggy.server-column</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>The time between two travellers for each server on the roster</description>
    <param-name>froggy.travellers</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>Where the class's servers send the gotos of a check; by default a free port on public-url's host</description>
    <param-name>froggy.callback</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>How the stages of a check share its points</description>
    <param-name>froggy.stage-weights</param-name>
    <param-value/>
  </context-param>
  <context-param>
    <description>The points for each part of gradebook.csv's total</description>
    <param-name>froggy.gradebook-weights</param-name>
    <param-value>check=50,uptime=25,travellers=25</param-value>
  </context-param>
  <context-param>
    <description>A PostgreSQL database to share with other nodes, in place of data-dir</description>
    <param-name>froggy.database-url</param-name>
    <param-value/>
  </context-param>

  <!-- Listeners start in this order and stop in the reverse. Only FroggyContextListener belongs to the server. -->
  <listener>
    <listener-class>froggy.cluster.ClusterListener</listener-class>
  </listener>
  <listener>
    <listener-class>froggy.console.monitoring.MetricsListener</listener-class>
  </listener>
  <listener>
    <listener-class>froggy.server.web.support.FroggyContextListener</listener-class>
  </listener>
  <listener>
    <listener-class>froggy.course.watch.ClassWatchListener</listener-class>
  </listener>
  <listener>
    <listener-class>froggy.course.teams.TeamsListener</listener-class>
  </listener>

  <filter>
    <filter-name>security</filter-name>
    <filter-class>froggy.server.web.support.SecurityFilter</filter-class>
    <async-supported>true</async-supported>
  </filter>
  <filter-mapping>
    <filter-name>security</filter-name>
    <url-pattern>/*</url-pattern>
    <dispatcher>REQUEST</dispatcher>
    <dispatcher>ERROR</dispatcher>
  </filter-mapping>

  <filter>
    <filter-name>page-limit</filter-name>
    <filter-class>froggy.server.web.support.PageLimitFilter</filter-class>
    <async-supported>true</async-supported>
  </filter>
  <filter-mapping>
    <filter-name>page-limit</filter-name>
    <url-pattern>/*</url-pattern>
    <dispatcher>REQUEST</dispatcher>
    <dispatcher>ASYNC</dispatcher>
    <dispatcher>ERROR</dispatcher>
  </filter-mapping>

  <servlet>
    <servlet-name>run</servlet-name>
    <servlet-class>froggy.server.web.RunServlet</servlet-class>
    <async-supported>true</async-supported>
  </servlet>
  <servlet-mapping>
    <servlet-name>run</servlet-name>
    <url-pattern>/run.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>json-status</servlet-name>
    <servlet-class>froggy.server.web.JsonStatusServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>json-status</servlet-name>
    <url-pattern>/json-status.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>status</servlet-name>
    <servlet-class>froggy.server.web.StatusServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>status</servlet-name>
    <url-pattern>/status.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>program</servlet-name>
    <servlet-class>froggy.console.program.ProgramServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>program</servlet-name>
    <url-pattern>/program.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>download</servlet-name>
    <servlet-class>froggy.console.program.DownloadServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>download</servlet-name>
    <url-pattern>/program.json</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>new</servlet-name>
    <servlet-class>froggy.console.editor.NewProgramServlet</servlet-class>
    <async-supported>true</async-supported>
  </servlet>
  <servlet-mapping>
    <servlet-name>new</servlet-name>
    <url-pattern>/new.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>admin</servlet-name>
    <servlet-class>froggy.console.admin.ActionServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>admin</servlet-name>
    <url-pattern>/admin.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>api</servlet-name>
    <servlet-class>froggy.console.api.ApiServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>api</servlet-name>
    <url-pattern>/api/*</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>step</servlet-name>
    <servlet-class>froggy.course.stepper.StepServlet</servlet-class>
    <async-supported>true</async-supported>
  </servlet>
  <servlet-mapping>
    <servlet-name>step</servlet-name>
    <url-pattern>/step.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>refusals</servlet-name>
    <servlet-class>froggy.console.api.RefusalsServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>refusals</servlet-name>
    <url-pattern>/api/refusals</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>cancel</servlet-name>
    <servlet-class>froggy.console.api.CancelServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>cancel</servlet-name>
    <url-pattern>/api/programs/cancel</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>standing-orders</servlet-name>
    <servlet-class>froggy.console.api.StandingOrdersServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>standing-orders</servlet-name>
    <url-pattern>/api/standing-orders/*</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>stop</servlet-name>
    <servlet-class>froggy.console.admin.StopServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>stop</servlet-name>
    <url-pattern>/stop.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>hops</servlet-name>
    <servlet-class>froggy.server.web.HopBatchServlet</servlet-class>
    <async-supported>true</async-supported>
  </servlet>
  <servlet-mapping>
    <servlet-name>hops</servlet-name>
    <url-pattern>/froggy-hops</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>class</servlet-name>
    <servlet-class>froggy.course.watch.web.ClassPageServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>class</servlet-name>
    <url-pattern>/class.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>class-csv</servlet-name>
    <servlet-class>froggy.course.watch.web.ClassCsvServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>class-csv</servlet-name>
    <url-pattern>/class.csv</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>travellers</servlet-name>
    <servlet-class>froggy.course.watch.web.EvidenceServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>travellers</servlet-name>
    <url-pattern>/travellers.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>class-api</servlet-name>
    <servlet-class>froggy.course.watch.web.ClassApiServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>class-api</servlet-name>
    <url-pattern>/api/class</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>team</servlet-name>
    <servlet-class>froggy.course.teams.web.TeamPageServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>team</servlet-name>
    <url-pattern>/team.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>teams</servlet-name>
    <servlet-class>froggy.course.teams.web.TeamListServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>teams</servlet-name>
    <url-pattern>/teams.html</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>teams-csv</servlet-name>
    <servlet-class>froggy.course.teams.web.TeamLinksServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>teams-csv</servlet-name>
    <url-pattern>/teams.csv</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>teams-api</servlet-name>
    <servlet-class>froggy.course.teams.web.TeamsApiServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>teams-api</servlet-name>
    <url-pattern>/api/class/teams/*</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>gradebook</servlet-name>
    <servlet-class>froggy.course.teams.web.GradebookServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>gradebook</servlet-name>
    <url-pattern>/gradebook.csv</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>health</servlet-name>
    <servlet-class>froggy.console.monitoring.HealthServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>health</servlet-name>
    <url-pattern>/health</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>metrics</servlet-name>
    <servlet-class>froggy.console.monitoring.MetricsServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>metrics</servlet-name>
    <url-pattern>/metrics</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>files</servlet-name>
    <servlet-class>froggy.console.files.FilesServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>files</servlet-name>
    <url-pattern>/</url-pattern>
  </servlet-mapping>

  <servlet-mapping>
    <servlet-name>default</servlet-name>
    <url-pattern>/assets/*</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>error</servlet-name>
    <servlet-class>froggy.console.files.ErrorServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>error</servlet-name>
    <url-pattern>/WEB-INF/error</url-pattern>
  </servlet-mapping>

  <error-page>
    <location>/WEB-INF/error</location>
  </error-page>

  <!-- The servlets ask for this role themselves, once SecurityFilter has refused requests from other sites. -->
  <security-role>
    <description>May cancel, retry and discard programs. Grant it in tomcat-users.xml.</description>
    <role-name>froggy-admin</role-name>
  </security-role>
  <login-config>
    <auth-method>BASIC</auth-method>
    <realm-name>Froggy</realm-name>
  </login-config>
</web-app>
