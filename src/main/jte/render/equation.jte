@import java.util.List
@param List<String> sides
<%-- Each side is a formula of its own, so that a line breaks at an equals sign before anywhere else. --%>
<div class="equation">
  <span class="math">\displaystyle ${sides.get(0)}</span>
  <span class="sides">
    @for(String side : sides.subList(1, sides.size()))
      <span class="math">\displaystyle {}=\nobreak ${side}</span>
    @endfor
  </span>
</div>
