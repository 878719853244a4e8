using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Timber.Xlam;

/// <summary>Plasterboard against fire, mm.</summary>
internal sealed record FireLining(double Thickness)
{
    private static readonly FireLining[] Sold = [new(0), new(12.5), new(15), new(18), new(25)];

    /// <summary>Records the fire checks behind the given board, or the thinnest that serves, and bills it.</summary>
    /// <param name="area">Of all the faces that burn, m².</param>
    public static void Settle(string element, double area, XlamPanels options, Func<double, IEnumerable<Check>> checks, FindingsBuilder findings)
    {
        if (options.FireResistance == 0) return;

        var board = Detailing.Settle(options.Plasterboard is { } given ? new FireLining(given) : null, Sold, lining => checks(lining.Thickness), findings);
        if (board.Thickness > 0)
        {
            findings.Add(new Supply(element, SupplyKind.Plasterboard, Messages.Get("xlam.supply.plasterboard", board.Thickness, options.FireResistance))
            {
                Size = (int)Math.Ceiling(board.Thickness),
                Length = area,
            });
        }
    }
}
