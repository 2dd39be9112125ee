@import java.util.List
@import org.telegrapher.message.Message
@import org.telegrapher.web.page.Page
@param Page page
@param List<Integer> counts
!{
  int most = Math.max(1, counts.stream().mapToInt(count -> count).max().orElse(1));
  int width = 100 / counts.size();
  List<Message> spoken = java.util.stream.IntStream.range(0, counts.size())
      .mapToObj(bin -> Message.of("teach-grades.chart.bin", bin * width, (bin + 1) * width, counts.get(bin))).toList();
}
<svg class="histogram" width="100%" height="220" role="img" aria-label="${page.t("teach-grades.chart.spoken", spoken)}">
  @for(int bin = 0; bin < counts.size(); bin++)
    !{int height = 170 * counts.get(bin) / most;}
    @if(counts.get(bin) > 0)
      <rect x="${bin * width + 0.5}%" y="${194 - height}" width="${width - 1}%" height="${height + 1}" rx="2"></rect>
      <text x="${(bin + 0.5) * width}%" y="${188 - height}" text-anchor="middle">${counts.get(bin)}</text>
    @endif
  @endfor
  <line x1="0" x2="100%" y1="195" y2="195"></line>
  @for(int tick = 0; tick <= 100; tick += 20)
    <text class="axis" x="${tick}%" y="214" text-anchor="${tick == 0 ? "start" : tick == 100 ? "end" : "middle"}">${tick}%</text>
  @endfor
</svg>
