using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Cost;
using static ReconstructionSuite.Engine.Codes.Cost.RetrofitKinds;

namespace ReconstructionSuite.Services.Cost.Measuring.Retrofit;

/// <summary>Openings that are closed, cut or given lintels. They are measured on the wall as typed, since the model has only those that are left.</summary>
internal static class OpeningWorksTakeOff
{
    /// <summary>The plaster made good round an opening, and the chase for a lintel, m.</summary>
    private const double Margin = 0.3, Chase = 0.25;

    public static void Measure(string id, Wall wall, RetrofitSheet sheet)
    {
        var (type, before) = (sheet.Building.WallTypes[wall.Type], wall.OpeningsBefore ?? wall.Openings);
        var walledUp = type.Works.OfType<CloseOpening>().Where(work => work.Opening <= before.Count).Select(work => before[work.Opening - 1]).ToList();
        foreach (var closed in walledUp)
        {
            sheet.Add(RetrofitKinds.Rebuilding, id, null, closed.Width, type.Thickness, closed.Height);
            sheet.Add(CostGroup.SiteWorks, new(MakeGood), id, 2, closed.Width, null, closed.Height);
        }

        var frames = type.Works.OfType<OpeningFrame>().ToList();
        foreach (var frame in frames)
        {
            var hole = frame.Opening;
            var cut = (hole.Width * hole.Height) - before.Except(walledUp).Where(old => Overlap(old, hole)).Sum(old => old.Width * old.Height);
            var length = (2 * hole.Height) + ((frame.Closed ? 2 : 1) * hole.Width);
            sheet.Demolish(sheet.DemolitionOf(type), id, cut, type.Thickness);
            sheet.Profile(id, frame.Profile, frame.Count, length);
            sheet.Add(Propping, id, 1);
            sheet.Refinish(id, 2, Margin * length);
        }

        foreach (var lintels in type.Works.OfType<NewLintels>())
        {
            foreach (var opening in wall.Openings.Where(opening => !frames.Exists(frame => Overlap(frame.Opening, opening))))
            {
                var length = opening.Width + (2 * lintels.Bearing);
                sheet.Demolish(sheet.DemolitionOf(type), id, length, type.Thickness, Chase);
                sheet.Profile(id, lintels.Profile, lintels.Count, length);
                sheet.Add(Propping, id, 1);
                sheet.Refinish(id, 2, Margin * length);
            }
        }
    }

    private static bool Overlap(Opening one, Opening other) => one.At < other.At + other.Width && other.At < one.At + one.Width;
}
